package zoo;

import farm.Food;
import java.util.List;

@example.Withers
record Animal(String name, int legs, List<? extends Food>[] meals) {}
