@example.Withers
class Cage {} // error: needs a record
