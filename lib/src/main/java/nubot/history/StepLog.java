package nubot.history;

import java.nio.ByteBuffer;
import java.util.Arrays;
import nubot.model.NubotException;
import nubot.model.Point;

/**
 * Steps packed in bytes, the same in memory and on disk: the time as a big-endian double, then as varints the code of
 * the step and, zigzag-encoded, how far its point is from that of the step before.
 */
final class StepLog {
    private static final int LONGEST_STEP = Double.BYTES + 3 * 5;

    private ByteBuffer buffer;
    private int count;
    private int lastX;
    private int lastY;

    StepLog() {
        buffer = ByteBuffer.allocate(256);
    }

    /** Takes over packed steps, which are read through once. */
    StepLog(byte[] packed) {
        buffer = ByteBuffer.wrap(packed).position(packed.length);
        Reader reader = new Reader();
        for (; reader.hasNext(); count++) {
            reader.next();
        }
        lastX = reader.x;
        lastY = reader.y;
    }

    void add(double time, int code, Point at) {
        if (buffer.remaining() < LONGEST_STEP) {
            resize(buffer.position() + buffer.position() / 2 + LONGEST_STEP);
        }
        buffer.putDouble(time);
        putVarint(code);
        putVarint(zigzag(at.x() - lastX));
        putVarint(zigzag(at.y() - lastY));
        lastX = at.x();
        lastY = at.y();
        count++;
    }

    private static int zigzag(int value) {
        return value << 1 ^ value >> 31;
    }

    private void putVarint(int value) {
        int rest = value;
        for (; (rest & ~0x7F) != 0; rest >>>= 7) {
            buffer.put((byte) (rest | 0x80));
        }
        buffer.put((byte) rest);
    }

    private void resize(int capacity) {
        buffer = ByteBuffer.wrap(Arrays.copyOf(buffer.array(), capacity)).position(buffer.position());
    }

    /** Gives back the room kept for more steps. */
    void trim() {
        if (buffer.hasRemaining()) {
            resize(buffer.position());
        }
    }

    int count() {
        return count;
    }

    int length() {
        return buffer.position();
    }

    /** The steps are the first {@link #length} bytes. */
    byte[] array() {
        return buffer.array();
    }

    /** A copy of the first steps. */
    StepLog prefix(long steps) {
        Reader reader = new Reader();
        for (long i = 0; i < steps; i++) {
            reader.next();
        }
        return new StepLog(Arrays.copyOf(array(), reader.position));
    }

    /** Walks the steps in order, and sees those that are added meanwhile. */
    final class Reader {
        private int position;
        private int code;
        private int x;
        private int y;

        boolean hasNext() {
            return position < length();
        }

        double nextTime() {
            requireBytes(Double.BYTES);
            return buffer.getDouble(position);
        }

        /** Moves over the next step, and gives its time. */
        double next() {
            double time = nextTime();
            position += Double.BYTES;
            code = varint();
            x += signedVarint();
            y += signedVarint();
            return time;
        }

        int code() {
            return code;
        }

        Point at() {
            return new Point(x, y);
        }

        private int signedVarint() {
            int value = varint();
            return value >>> 1 ^ -(value & 1);
        }

        private int varint() {
            int value = 0;
            byte part = -1;
            for (int shift = 0; part < 0; shift += 7) {
                requireBytes(1);
                part = buffer.get(position++);
                value |= (part & 0x7F) << shift;
            }
            return value;
        }

        private void requireBytes(int bytes) {
            if (length() - position < bytes) {
                throw new NubotException("a step is cut short");
            }
        }
    }
}
