package p;

// Level RELEASE_17
@javax.annotation.processing.Generated(value = "P", date = "__DATE__", comments = "__COMMENTS__")
class Stamp { String id = "id-__IGNORED__"; }
