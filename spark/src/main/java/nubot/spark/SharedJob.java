package nubot.spark;

import java.io.IOException;
import java.io.Serializable;
import nubot.experiment.internal.RemoteJob;
import org.jspecify.annotations.Nullable;

/** A point's job as it is broadcast. Each executor decodes it once, and its tasks share the index of the rules. */
final class SharedJob implements Serializable {
    private static final long serialVersionUID = 1L;

    private final byte[] bytes;
    private transient @Nullable RemoteJob job;

    SharedJob(byte[] bytes) {
        this.bytes = bytes;
    }

    byte[] run(long[] seeds) throws IOException {
        return decoded().run(seeds);
    }

    private synchronized RemoteJob decoded() throws IOException {
        if (job == null) {
            job = new RemoteJob(bytes);
        }
        return job;
    }
}
