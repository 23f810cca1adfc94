module example.postage {
    requires java.base;

    exports post.api.parcels;
    exports post.api;
}
