import com.example.Figure;
import com.example.Sheet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;

/** Names the cell that holds the largest number in a sheet, which Haskell calculates. */
public final class Largest {
    private Largest() {}

    public static void main(String[] arguments) throws IOException {
        Sheet.figures(Files.readString(Path.of(arguments[0]))).stream()
                .max(Comparator.comparingDouble(Figure::value))
                .ifPresent(it -> System.out.println("Java: the largest number is in " + it.cell()));
    }
}
