enum PenField { SIZE, OWNER }
