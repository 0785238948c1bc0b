// The paper's open question: what if larger things move more slowly? Here an agitation that moves k monomers has the
// rate k^(-alpha). Writes a report with plots, in a few minutes; --help lists the options.
import nubot.constructions.line.Sword

report = new Report(this, 'slow-agitation')
alphas = [0, 1, 2]
findings = []

study 'Synchronization', 'sync', 'm', report.sizes(4, 4096), trials: 200, '''The row must slide once. Row and backbone
    have m monomers each, so the wait for that is m^(α−1)/2 on average, beside the O(log m) of the rules.'''
study 'Drawing the sword', 'sword', 'm', report.sizes(8, 2048), trials: 100, until: { it.count(Sword.DRAWN) > 0 },
    '''The sword takes steps at a rate r of order m^(1−α). While r is large, it advances by about r^(1/3) for each
    blocker, which takes m r^(−2/3) in all: m^(1/3) at α = 0. At α = 1 and above it is blocked after every step or so,
    and takes m/r = m^α. This is an estimate, not a proof.'''
study 'The square', 'square', 'n', report.sizes(8, 128), trials: 40,
    '''To open a gap, a part of the comb must move, and in the middle both parts have about n²/2 monomers. A gap
    that is the only loose one is opened by any of them, after a wait of order n^(2α−2). When all gaps are loose at
    once, only the O(n) monomers next to a gap open it, and the wait is of order n^(2α−1). The first is constant at
    α = 1, and the second is n³ at α = 2. These are estimates to read the measurements by, not proofs.'''

report.write('When larger things move more slowly', '''In the paper every monomer agitates at rate 1, however much it
    drags along. Here an agitation that moves k monomers has the rate k^(−α), so a rigid body of k monomers takes steps
    at the rate k^(1−α). α = 0 is the paper. At α = 1 all bodies step at the same rate, and at α = 2 the rate falls
    as 1/k. The rules are unchanged, and so is what they build. The exponent is the slope of log time against log size
    between the two largest sizes.''',
    ['Construction', 'α', 'Mean time at the largest size', 'Slower than α = 0 by', 'Exponent'], findings)

void study(Map options, String title, String builtIn, String size, List<Integer> sizes, String expectation) {
    report.section title, expectation
    def result = report.sweep(options + [n: sizes, alpha: alphas], "$builtIn-alpha", builtIn)
    def columns = alphas.collect { result.where('alpha', it).summaries() }
    report.table([size] + alphas.collect { "α = $it" },
        sizes.indices.collect { i -> [sizes[i]] + columns.collect { Report.mean(it[i]) } })
    report.plot builtIn, result.plot().logLog().title(title).labels(size, 'mean time')
    alphas.eachWithIndex { alpha, i ->
        Trend trend = result.where('alpha', alpha).trends()[0]
        report.text "α = $alpha, from $size = ${sizes[-Math.min(5, sizes.size())]}. " +
            Report.verdict(trend.from(sizes[-Math.min(5, sizes.size())]).fit())
        def (Summary before, Summary last) = columns[i][-2, -1]
        double slope = Math.log(last.mean() / before.mean()) / Math.log(2)
        double margin = Math.hypot(last.margin() / last.mean(), before.margin() / before.mean()) / Math.log(2)
        findings << [title, alpha, "${Report.mean(last)} at $size = ${sizes.last()}",
                     "${Report.number(last.mean() / columns[0].last().mean())}×",
                     String.format(Locale.ROOT, '%.2f ± %.2f', slope, margin)]
    }
}
