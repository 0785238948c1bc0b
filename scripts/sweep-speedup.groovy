// How much faster two threads run a sweep than one. Arguments: the trials at each size, and the rounds.
int trials = args.length > 0 ? args[0] as int : 4
int rounds = args.length > 1 ? args[1] as int : 1

def seconds = { int threads ->
    long start = System.nanoTime()
    sweep('square', n: [16, 32], trials: trials, seed: 1, threads: threads)
    (System.nanoTime() - start) / 1e9
}

// While the JIT compiler works it takes a core, which one thread leaves free and two do not.
rounds.times { seconds(2) }
def ratios = (1..rounds).collect {
    def (one, two) = [seconds(1), seconds(2)]
    printf 'one thread %.2f s, two threads %.2f s: %.2f times as fast%n', one, two, one / two
    one / two
}
printf 'median: %.2f%n', ratios.sort()[rounds.intdiv(2)]
