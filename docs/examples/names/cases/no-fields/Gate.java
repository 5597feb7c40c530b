@Names class Gate {} // error: needs a field
