package nubot.render;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nubot.model.Configuration;

/** The states that appear in some frames, in order of name, each with the colour that it has throughout. */
record Cast(Map<String, Integer> colours, Palette palette) {
    static Cast of(List<Frame> frames, Palette given) {
        Set<String> states = new HashSet<>();
        frames.forEach(frame -> addStates(frame.configuration(), states));
        Palette palette = given.distinguishing(states);
        Map<String, Integer> colours = new LinkedHashMap<>();
        states.stream().sorted().forEach(state -> colours.put(state, palette.rgb(state)));
        return new Cast(colours, palette);
    }

    static void addStates(Configuration c, Collection<String> states) {
        for (int i = 0; i < c.size(); i++) {
            states.add(c.state(i));
        }
    }
}
