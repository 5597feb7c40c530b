/** A released processor, and a small fixture for it of which each case has its own version. */
export interface RealProcessor {
  readonly name: string;
  readonly annotations: string;
  readonly artifact: string;
  /** What a user of compile-testing makes an instance of. */
  readonly className: string;
  /** The file that it generates for the fixture called `NAME`. */
  readonly generates: string;
  readonly source: string;
}

export const PROCESSORS: readonly RealProcessor[] = [
  {
    name: 'AutoValue',
    annotations: 'com.google.auto.value:auto-value-annotations:1.11.1',
    artifact: 'com.google.auto.value:auto-value:1.11.1',
    className: 'com.google.auto.value.processor.AutoValueProcessor',
    generates: 'zoo/AutoValue_NAME.java',
    source: `package zoo;
import com.google.auto.value.AutoValue;
import java.util.List;

@AutoValue
abstract class NAME {
  abstract String name();
  abstract int legsOfNAME();
  abstract List<String> tags();

  static Builder builder() { return new AutoValue_NAME.Builder(); }

  @AutoValue.Builder
  abstract static class Builder {
    abstract Builder name(String name);
    abstract Builder legsOfNAME(int legs);
    abstract Builder tags(List<String> tags);
    abstract NAME build();
  }
}
`,
  },
  {
    name: 'MapStruct',
    annotations: 'org.mapstruct:mapstruct:1.6.3',
    artifact: 'org.mapstruct:mapstruct-processor:1.6.3',
    className: 'org.mapstruct.ap.MappingProcessor',
    generates: 'zoo/NAMEImpl.java',
    source: `package zoo;
import java.util.List;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper
public interface NAME {
  class Animal { public String name; public int legsOfNAME; public List<String> tags; }
  class Card { public String title; public String legsOfNAME; public List<String> tags; }

  @Mapping(target = "title", source = "name")
  Card toCard(Animal animal);

  List<Card> toCards(List<Animal> animals);
}
`,
  },
  {
    name: 'Dagger',
    annotations: 'com.google.dagger:dagger:2.60.1',
    artifact: 'com.google.dagger:dagger-compiler:2.60.1',
    className: 'dagger.internal.codegen.ComponentProcessor',
    generates: 'zoo/DaggerNAME.java',
    source: `package zoo;
import dagger.Component;
import dagger.Module;
import dagger.Provides;
import javax.inject.Inject;

@Component(modules = NAME.Food.class)
interface NAME {
  Keeper keeperOfNAME();

  class Keeper {
    @Inject Keeper(String food) {}
  }

  @Module
  class Food {
    @Provides static String food() { return "hay"; }
  }
}
`,
  },
];
