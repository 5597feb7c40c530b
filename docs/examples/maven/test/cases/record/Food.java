package farm;

public interface Food {}
