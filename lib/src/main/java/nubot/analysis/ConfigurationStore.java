package nubot.analysis;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Numbers configurations up to translation, from 0 in the order met. Each is kept whole, so no two are confused. */
final class ConfigurationStore {
    /** The most that the table can hold. */
    static final int CAPACITY = 700_000_000;

    private final Codec codec;
    private final ByteLog log = new ByteLog();
    private final LongArrayList addresses = new LongArrayList();
    private final Bytes written = new Bytes();
    private final Bytes reader = new Bytes();
    /** Open addressing; an entry is a hash, then a number plus one. */
    private long[] table = new long[64];

    ConfigurationStore(Codec codec) {
        this.codec = codec;
    }

    int size() {
        return addresses.size();
    }

    /** The number of a configuration. One that is new gets the next number if it may be added, and else -1. */
    int number(Cells cells, boolean mayAdd) {
        int hash = codec.encode(cells, written);
        int slot = hash & table.length - 1;
        for (; table[slot] != 0; slot = slot + 1 & table.length - 1) {
            int number = (int) table[slot] - 1;
            if ((int) (table[slot] >> 32) == hash && log.startsWith(addresses.getLong(number), written)) {
                return number;
            }
        }
        if (!mayAdd) {
            return -1;
        }
        addresses.add(log.append(written));
        table[slot] = (long) hash << 32 | size();
        if (size() > 0.7 * table.length) {
            grow();
        }
        return size() - 1;
    }

    private void grow() {
        long[] old = table;
        table = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >> 32) & table.length - 1;
                while (table[slot] != 0) {
                    slot = slot + 1 & table.length - 1;
                }
                table[slot] = entry;
            }
        }
    }

    void load(int number, Board board) {
        log.open(addresses.getLong(number), reader);
        codec.decode(reader, board.cells);
        board.index();
    }

    long bytes() {
        return log.bytes() + 8L * table.length + 8L * addresses.elements().length;
    }
}
