package expectjava;

import java.util.Locale;
import java.util.TimeZone;

/** The locale and time zone of one request. The next request starts from those of the JVM again. */
final class Region {
  private Region() {}

  static void enter(Channel.Request request) {
    if (request.has("locale")) {
      var locale = Locale.forLanguageTag(request.one("locale"));
      Locale.setDefault(locale);
      System.setProperty("user.language", locale.getLanguage());
      System.setProperty("user.country", locale.getCountry());
    }
    if (request.has("timeZone")) {
      TimeZone.setDefault(TimeZone.getTimeZone(request.one("timeZone")));
      System.setProperty("user.timezone", request.one("timeZone"));
    }
  }
}
