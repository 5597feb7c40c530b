// Does one side of the row on `vary`: node vary.mjs <vary | calls> <folder of a built package> <jars...>
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const CALLS = 150;
const SOURCES = {
  'shop/Item.java': `package shop;

import com.google.auto.value.AutoValue;
import java.util.List;

@AutoValue
public abstract class Item {
  public abstract String title();
  public abstract int id();
  public abstract List<String> tags();
  public abstract Money price();

  @AutoValue.Builder
  public abstract static class Builder {
    public abstract Builder setTitle(String v);
    public abstract Builder setId(int v);
    public abstract Builder setTags(List<String> v);
    public abstract Builder setPrice(Money v);
    public abstract Item build();
  }
}
`,
  'shop/Money.java': 'package shop;\n\npublic class Money {\n  public long cents;\n}\n',
};

const [side, folder, ...jars] = process.argv.slice(2);
const options = { classpath: jars, processorPath: jars };
const load = (entry) => import(pathToFileURL(join(folder, 'dist', entry)).href);

if (side === 'vary') {
  const { runs, findings } = await (await load('index.js')).vary(SOURCES, options);
  if (!findings.some(({ detail }) => detail === 'tr-TR')) throw new Error('The known fault was not found.');
  console.log(runs.length);
} else {
  const { compileWithJavac } = await load('javac.js');
  for (let call = 0; call < CALLS; call++) {
    const { generatedFiles } = await compileWithJavac(SOURCES, options);
    if (!generatedFiles.some(({ kind }) => kind === 'SOURCE')) throw new Error('Nothing was generated.');
  }
  console.log(CALLS);
}
