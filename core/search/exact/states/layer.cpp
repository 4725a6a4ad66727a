#include "core/search/exact/states/layer.h"

#include <utility>

namespace tempora::exact {

int Shard::insert(const Label& label, const double* newPoint) {
    int& head = index_[mixed(space_->hash(label.mark, newPoint), label.done)];
    int dominated = 0;
    for (int* link = &head; *link != kNone;) {
        const int at = *link;
        Label& other = labels_[at];
        if (atMost(other.tally.sum, label.tally.sum) && comparable(other, label) &&
            space_->covers(point(at), newPoint)) {
            return dominated + 1;
        }
        if (atMost(label.tally.sum, other.tally.sum) && comparable(label, other) &&
            space_->covers(newPoint, point(at))) {
            *link = std::exchange(other.next, std::exchange(free_, at));
            other.rank = kInfinity;
            ++dominated;
        } else {
            link = &other.next;
        }
    }
    int at = free_;
    if (at == kNone) {
        at = size();
        labels_.push_back(label);
        points_.insert(points_.end(), newPoint, newPoint + width_);
    } else {
        free_ = labels_[at].next;
        labels_[at] = label;
        std::copy_n(newPoint, width_, &points_[at * width_]);
    }
    labels_[at].next = std::exchange(head, at);
    return dominated;
}

bool Shard::outweighs(int a, int b, Range delayCost) const {
    const Time delay = point(a)[0] - point(b)[0];
    const double handicap = delay > 0 ? delay * delayCost.most : delay * delayCost.least;
    return labels_[a].tally.sum + handicap <= labels_[b].tally.sum &&
           comparable(labels_[a], labels_[b]) && space_->covers(point(a), point(b), 1) &&
           !space_->isYoung(point(a)) && !space_->isYoung(point(b));
}

double Shard::keep(double limit, std::size_t ties) {
    index_ = {};
    double lost = kInfinity;
    std::size_t kept = 0;
    for (int at = 0; at < size(); ++at) {
        const Label& label = labels_[at];
        if (label.rank < limit || (label.rank == limit && ties > 0)) {
            ties -= label.rank == limit ? 1 : 0;
            std::copy_n(point(at), width_, &points_[kept * width_]);
            labels_[kept++] = label;
        } else if (label.rank < kInfinity) {
            lost = std::min<double>(lost, label.bound);
        }
    }
    labels_.resize(kept);
    points_.resize(kept * width_);
    return lost;
}

} // namespace tempora::exact
