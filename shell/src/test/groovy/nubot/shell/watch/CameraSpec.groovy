package nubot.shell.watch

import nubot.constructions.Constructions
import nubot.engine.Simulation
import nubot.history.Run
import nubot.model.Grid
import nubot.model.Motion
import nubot.model.Point
import nubot.model.Step
import spock.lang.Specification

class CameraSpec extends Specification {
    def 'a structure that drifts is drawn in the same place'() {
        given:
        def camera = new Camera()
        def shape = Grid.hexagon(2, 'a').with(0, 0, 'b')

        expect:
        camera.frame(shape, 80, 24).toString() == camera.frame(shape.translate(-37, 512), 80, 24).toString()
    }

    def 'the drift is that of the bulk, despite #what'() {
        expect:
        Drift.between(before, after.translate(shift.x(), shift.y())) == shift

        where:
        what       | before                             | after                              | shift
        'a swing'  | Grid.line(6, 'a').with(0, -1, 'b') | Grid.line(6, 'a').with(1, -1, 'b') | new Point(5, -3)
        'a signal' | Grid.line(9, 'a').with(3, 0, 's')  | Grid.line(9, 'a').with(4, 0, 's')  | new Point(5, -3)
        'a slide'  | Grid.line(999, 'a')                | Grid.line(999, 'a')                | new Point(1, 0)
        'growth'   | Grid.line(4, 'a').with(3, 0, 't')  | Grid.line(6, 'a').with(5, 0, 't')  | Point.ORIGIN
    }

    def 'in a real run, the picture follows the larger side of each agitation'() {
        given:
        def run = Run.start(Simulation.of(Constructions.system('square', 7)).seed(1)).tap { advance() }
        def frames = (0..run.steps()).collect { run.atStep(it).configuration() }

        when:
        def followed = run.events(1, run.steps()).withIndex().findResults { event, i ->
            if (event.step() !instanceof Step.Agitation) {
                return null
            }
            def direction = event.step().direction()
            def share = Motion.agitationSet(frames[i], event.step().at(), direction).size() / frames[i].size()
            def drift = Drift.between(frames[i], frames[i + 1])
            share > 0.8 ? drift == Point.ORIGIN.plus(direction) : share < 0.2 ? drift == Point.ORIGIN : null
        }

        then:
        followed.size() > 50
        followed.every()
    }

    def 'it takes in what grows past the edge, until the user takes over'() {
        given:
        def camera = new Camera()
        camera.frame(Grid.line(3, 'a'), 80, 24)

        expect:
        camera.frame(Grid.line(30, 'a'), 80, 24).draw().picture().join().count('a') == 30

        when:
        camera.zoomIn()

        then:
        camera.frame(Grid.line(30, 'a'), 80, 24).draw().picture().join().count('a') == 20
    }
}
