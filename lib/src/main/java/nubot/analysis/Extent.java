package nubot.analysis;

/** The range that some points cover across each of the three axes. */
final class Extent {
    private int minX = Integer.MAX_VALUE;
    private int maxX = Integer.MIN_VALUE;
    private int minY = Integer.MAX_VALUE;
    private int maxY = Integer.MIN_VALUE;
    private int minSum = Integer.MAX_VALUE;
    private int maxSum = Integer.MIN_VALUE;

    void add(int x, int y) {
        minX = Math.min(minX, x);
        maxX = Math.max(maxX, x);
        minY = Math.min(minY, y);
        maxY = Math.max(maxY, y);
        minSum = Math.min(minSum, x + y);
        maxSum = Math.max(maxSum, x + y);
    }

    /** The paper's measure: the points in the smallest enclosing parallelogram. */
    long space() {
        if (minX > maxX) {
            return 0;
        }
        long a = maxX + 1L - minX;
        long b = maxY + 1L - minY;
        long c = maxSum + 1L - minSum;
        return Math.min(a * b, c * Math.min(a, b));
    }

    /** The largest number of grid lines that the points span along an axis. */
    long longestSide() {
        return minX > maxX ? 0 : 1 + Math.max((long) maxSum - minSum, Math.max(maxX - minX, maxY - minY));
    }

    int minX() {
        return minX;
    }

    int maxX() {
        return maxX;
    }

    int minY() {
        return minY;
    }

    int maxY() {
        return maxY;
    }
}
