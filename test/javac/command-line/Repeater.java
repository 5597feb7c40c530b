import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.Base64;

/** Runs javac's command line again and again. A line of input is its arguments, and a line of output what it printed. */
public final class Repeater {
  private Repeater() {}

  public static void main(String[] args) throws IOException {
    PrintStream answers = System.out;
    var input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line; (line = input.readLine()) != null; ) {
      var stdout = new ByteArrayOutputStream();
      var stderr = new ByteArrayOutputStream();
      System.setOut(new PrintStream(stdout, true, UTF_8));
      System.setErr(new PrintStream(stderr, true, UTF_8));
      com.sun.tools.javac.Main.compile(new String(Base64.getDecoder().decode(line), UTF_8).split("\0"));
      answers.println(encode(stdout) + " " + encode(stderr));
    }
  }

  private static String encode(ByteArrayOutputStream printed) {
    return Base64.getEncoder().encodeToString(printed.toByteArray());
  }
}
