import { processor } from '../javac/support.js';

const STAMPER = processor(String.raw`
  Element type = round.getRootElements().iterator().next();
  try (Writer out = filer.createSourceFile("p.Stamp", type, type.getEnclosedElements().get(1)).openWriter()) {
    out.write("package p;\n\n// Level " + processingEnv.getSourceVersion() + "\n");
    out.write("@javax.annotation.processing.Generated(value = \"P\", date = \"" + java.time.Instant.now() + "\", comments = \"" + Runtime.version() + "\")\n");
    out.write("class Stamp { String id = \"id-" + System.nanoTime() + "\"; }\n");
  }
  FileObject file = filer.createResource(CLASS_OUTPUT, "", "stamp.properties");
  Properties properties = new Properties();
  properties.put("key", "" + processingEnv.getOptions().get("key"));
  try (OutputStream out = file.openOutputStream()) { properties.store(out, "Stamps"); }
  messager.printMessage(Diagnostic.Kind.NOTE, "wrote " + file.toUri());
  messager.printMessage(Diagnostic.Kind.NOTE, "stamped as id-" + System.nanoTime(), type);`);
/** The options with which format-2/ was stored. */
export const options = {
  processors: [STAMPER],
  args: ['--release', '17'],
  ignore: [/(?<=id-)\d+/],
  exact: true,
  origins: true,
};
