import com.example.Echo;
import com.example.Formula;
import com.example.Item;
import com.example.Pricing;
import com.example.Sample;
import com.example.Size;
import com.example.Sum;
import com.example.Unknown;
import hsjvm.HaskellException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Calls the exports of Shop.hs, and ends with an exception if a result is wrong. */
public final class Caller {
    private Caller() {}

    public static void main(String[] arguments) throws InterruptedException {
        valuesCrossUnchanged();
        dataTypesAreJavaTypes();
        check("divide by zero", failure(() -> Pricing.divide(1, 0)).getMessage());
        check("sold out", failure(() -> Pricing.refuse("sold out")).getMessage());
        check(NullPointerException.class, failure(() -> Echo.strings(null)).getCause().getClass());
        check(12_500_002_500_000L, Pricing.deepSum(5_000_000));
        threadsShareState();
        Pricing.greet(Pricing.shallowThread() + " " + Pricing.deepThread(3));
    }

    private static void valuesCrossUnchanged() {
        check(4.5, Pricing.total(List.of(1L, 2L), 0.5));
        check(0.0, Pricing.total(List.of(), 0.5));
        check(-1L, Pricing.add(Long.MIN_VALUE, Long.MAX_VALUE));
        List<String> strings = List.of("", "a\0b", "\ud83d\ude00\udbff\udfff", "\ud800");
        check(strings, Echo.strings(strings));
        check("\0\ud83d\ude00", Echo.text("\0\ud83d\ude00"));
        check(null, Echo.text(null));
        check(new byte[] {0, -1}, Echo.bytes(new byte[] {0, -1}));
        check(List.of((byte) -1), Echo.octets(List.of((byte) -1)));
        List<List<Long>> table = List.of(List.of(), Arrays.asList(Long.MIN_VALUE, null));
        check(table, Echo.table(table));
        for (double real : new double[] {-0.0, Double.NaN, Double.MIN_VALUE, -1 / 0.0}) {
            check(real, Echo.real(real));
        }
    }

    private static void dataTypesAreJavaTypes() {
        Item screw = new Item("screw", 0.5, Size.Small, List.of());
        Item shelf = Pricing.enlarge(new Item("shelf", 20, Size.valueOf("Small"), List.of(screw)));
        check("Item[name=screw, unitPrice=1.0, size=Large, parts=[]]", "" + shelf.parts().get(0));
        check(List.of(Size.Small, Size.Large), List.of(Size.values()));
        Formula huge = new com.example.Number(BigInteger.ONE.shiftLeft(80));
        Formula twice = new com.example.Number(BigInteger.ONE.shiftLeft(81));
        check(twice, Pricing.simplify(new Sum(huge, huge)));
        check(new Sum(huge, new Unknown()), Pricing.simplify(new Sum(huge, new Unknown())));
        Sample sample = new Sample(true, 0x10FFFF, Byte.MIN_VALUE, -1, Float.MAX_VALUE, '\uffff');
        check(sample, Echo.sample(sample));
        check(sample.hashCode(), Echo.sample(sample).hashCode());
    }

    private static void threadsShareState() throws InterruptedException {
        List<Thread> threads = new ArrayList<>();
        for (int index = 0; index < 8; index++) {
            threads.add(new Thread(Caller::takeTickets));
            threads.get(index).start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
        check(4001L, Pricing.nextTicket());
    }

    private static void takeTickets() {
        for (int count = 0; count < 500; count++) {
            Pricing.nextTicket();
        }
    }

    private static HaskellException failure(Runnable call) {
        try {
            call.run();
        } catch (HaskellException exception) {
            return exception;
        }
        throw new AssertionError("no exception");
    }

    private static void check(Object expected, Object found) {
        if (!Objects.deepEquals(expected, found)) {
            throw new AssertionError("expected " + expected + ", found " + found);
        }
    }
}
