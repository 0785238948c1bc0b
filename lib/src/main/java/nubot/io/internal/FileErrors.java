package nubot.io.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import nubot.model.NubotException;

/** Turns failures of the file system into messages that name the user's file and the cause. */
public final class FileErrors {
    private FileErrors() {}

    public static NubotException cannotRead(Path file, IOException cause) {
        return new NubotException(file + ": cannot read: " + reason(cause), cause);
    }

    public static NubotException cannotWrite(Path file, IOException cause) {
        return new NubotException(file + ": cannot write: " + reason(cause), cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is not a folder";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null || reason.isEmpty()
                ? cause.getClass().getSimpleName()
                : reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1);
    }
}
