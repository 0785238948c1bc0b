package nubot.render;

import java.nio.file.Path;
import java.util.Locale;
import nubot.model.NubotException;

/** The kinds of file that pictures and animations are saved as. */
public enum PictureFormat {
    SVG,
    PNG,
    TIKZ,
    GIF,
    HTML;

    /** The format that a file's extension names, in any case. */
    public static PictureFormat of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
            case ".svg" -> SVG;
            case ".png" -> PNG;
            case ".tex", ".tikz" -> TIKZ;
            case ".gif" -> GIF;
            case ".html", ".htm" -> HTML;
            default ->
                throw new NubotException(file + ": a picture's name must end in .svg, .png, .tex, .gif or .html");
        };
    }

    public boolean isAnimated() {
        return this == GIF || this == HTML;
    }
}
