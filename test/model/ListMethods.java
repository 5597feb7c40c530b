import java.lang.reflect.Method;
import java.util.TreeSet;

/** Prints a line for each class: the names of its public methods that a class of javax declares. */
public class ListMethods {
  public static void main(String[] classNames) throws ClassNotFoundException {
    for (String className : classNames) {
      var names = new TreeSet<String>();
      for (Method method : Class.forName(className).getMethods()) {
        if (method.getDeclaringClass().getName().startsWith("javax.")) names.add(method.getName());
      }
      System.out.println(String.join(" ", names));
    }
  }
}
